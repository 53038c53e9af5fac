apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ include "geosparql-proxy.fullname" . }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "geosparql-proxy.labels" . | nindent 4 }}
data:
  proxy.yaml: |
    {{- include "geosparql-proxy.settings" . | nindent 4 }}

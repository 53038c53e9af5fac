{{- if .Values.networkPolicy.enabled }}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ include "geosparql-proxy.fullname" . }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "geosparql-proxy.labels" . | nindent 4 }}
spec:
  podSelector:
    matchLabels:
      {{- include "geosparql-proxy.selectorLabels" . | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: http
      {{- with .Values.networkPolicy.queriesFrom }}
      from:
        # The test pod.
        - podSelector:
            matchLabels:
              {{- include "geosparql-proxy.releaseLabels" $ | nindent 14 }}
        {{- toYaml . | nindent 8 }}
      {{- end }}
    - ports:
        - port: management
      from:
        - podSelector:
            matchLabels:
              {{- include "geosparql-proxy.selectorLabels" . | nindent 14 }}
        {{- with .Values.networkPolicy.managementFrom }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
{{- end }}

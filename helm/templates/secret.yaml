{{- if not .Values.admin.existingSecret }}
{{- /* An upgrade keeps the token, so that old and new replicas accept each other. */}}
{{- $installed := dict }}
{{- if .Release.IsUpgrade }}
{{- $installed = lookup "v1" "Secret" .Release.Namespace (include "geosparql-proxy.adminSecret" .) }}
{{- end }}
apiVersion: v1
kind: Secret
metadata:
  name: {{ include "geosparql-proxy.fullname" . }}-admin
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "geosparql-proxy.labels" . | nindent 4 }}
type: Opaque
data:
  token: {{ dig "data" "token" (randAlphaNum 40 | b64enc) $installed | quote }}
{{- end }}

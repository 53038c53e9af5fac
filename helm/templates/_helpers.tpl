{{/* Short enough that the longest suffix, "-replicas", still fits a DNS label. */}}
{{- define "geosparql-proxy.fullname" -}}
{{- $name := ternary .Release.Name (printf "%s-%s" .Release.Name .Chart.Name) (contains .Chart.Name .Release.Name) -}}
{{- $name | replace "." "-" | trunc 54 | trimSuffix "-" -}}
{{- end }}

{{- define "geosparql-proxy.releaseLabels" -}}
app.kubernetes.io/name: {{ .Chart.Name }}
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{/* The component keeps the test pod out of the Services. */}}
{{- define "geosparql-proxy.selectorLabels" -}}
{{ include "geosparql-proxy.releaseLabels" . }}
app.kubernetes.io/component: proxy
{{- end }}

{{- define "geosparql-proxy.labels" -}}
{{ include "geosparql-proxy.selectorLabels" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
helm.sh/chart: {{ printf "%s-%s" .Chart.Name .Chart.Version | replace "+" "_" }}
{{- end }}

{{- define "geosparql-proxy.serviceAccountName" -}}
{{- .Values.serviceAccount.name | default (ternary (include "geosparql-proxy.fullname" .) "default" .Values.serviceAccount.create) -}}
{{- end }}

{{- define "geosparql-proxy.adminSecret" -}}
{{- .Values.admin.existingSecret | default (printf "%s-admin" (include "geosparql-proxy.fullname" .)) -}}
{{- end }}

{{/* With the next one, the restricted Pod Security Standard. The image names its own user. */}}
{{- define "geosparql-proxy.podSecurity" -}}
runAsNonRoot: true
seccompProfile:
  type: RuntimeDefault
{{- end }}

{{- define "geosparql-proxy.containerSecurity" -}}
allowPrivilegeEscalation: false
readOnlyRootFilesystem: true
capabilities:
  drop: [ALL]
{{- end }}

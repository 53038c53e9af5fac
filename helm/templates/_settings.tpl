{{/* The proxy's settings file. Its paths are relative to the container's working directory. */}}
{{- define "geosparql-proxy.settings" -}}
{{- include "geosparql-proxy.check" . -}}
{{- $own := dict "host" "0.0.0.0" "port" .Values.containerPorts.http "management-port" .Values.containerPorts.management -}}
{{- $_ := set $own "admin" (dict "token-file" "admin/token") -}}
{{- if .Values.allowUpdates }}{{ $_ = set $own "allow-updates" true }}{{ end -}}
{{- with .Values.basePath }}{{ $_ = set $own "base-path" . }}{{ end -}}
{{- with .Values.index.maxAge }}{{ $_ = set $own "index" (dict "max-age" .) }}{{ end -}}
{{- if .Values.backend.url -}}
  {{- $backend := dict "url" .Values.backend.url -}}
  {{- with .Values.backend.updateUrl }}{{ $_ = set $backend "update-url" . }}{{ end -}}
  {{- if .Values.backend.existingSecret -}}
    {{- $key := ternary "password" "token" (eq .Values.backend.auth "basic") -}}
    {{- $_ = set $backend (printf "%s-file" $key) (printf "backend/%s" $key) -}}
  {{- end -}}
  {{- $_ = set $own "backend" $backend -}}
  {{- $_ = set $own "peers" (dict "service" (printf "%s-replicas.%s.svc" (include "geosparql-proxy.fullname" .) .Release.Namespace)) -}}
{{- end -}}
{{- $defaults := dict "log" (dict "format" "json") -}}
{{- toYaml (dict "proxy" (mergeOverwrite $defaults (deepCopy .Values.settings) $own)) -}}
{{- end }}

{{/* Refuses values that the schema allows one by one, but that make no sense together. */}}
{{- define "geosparql-proxy.check" -}}
{{- $owned := dict
      "port" "containerPorts.http" "management-port" "containerPorts.management"
      "base-path" "basePath" "allow-updates" "allowUpdates" "index.max-age" "index.maxAge"
      "backend.url" "backend.url" "backend.update-url" "backend.updateUrl"
      "backend.password" "backend.existingSecret" "backend.token" "backend.existingSecret"
      "admin.token" "admin.existingSecret" -}}
{{- range $setting, $value := $owned -}}
  {{- $path := splitList "." $setting -}}
  {{- $group := ternary $.Values.settings (get $.Values.settings (first $path) | default dict) (eq (len $path) 1) -}}
  {{- if hasKey $group (last $path) -}}
    {{- fail (printf "settings.%s would bypass the chart; set %s instead" $setting $value) -}}
  {{- end -}}
{{- end -}}
{{- if not .Values.backend.url -}}
  {{- if or .Values.backend.updateUrl .Values.backend.existingSecret -}}
    {{- fail "backend.updateUrl and backend.existingSecret need backend.url" -}}
  {{- end -}}
  {{- if and .Values.allowUpdates (or .Values.autoscaling.enabled (gt (int .Values.replicaCount) 1)) -}}
    {{- fail "allowUpdates with several replicas needs backend.url: each replica would update an embedded store of its own" -}}
  {{- end -}}
{{- end -}}
{{- if eq (int .Values.containerPorts.http) (int .Values.containerPorts.management) -}}
  {{- fail "containerPorts.management must differ from containerPorts.http, or the Ingress would expose it" -}}
{{- end -}}
{{- end }}

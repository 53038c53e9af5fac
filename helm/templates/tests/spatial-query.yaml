apiVersion: v1
kind: Pod
metadata:
  name: {{ include "geosparql-proxy.fullname" . }}-test
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "geosparql-proxy.releaseLabels" . | nindent 4 }}
    app.kubernetes.io/component: test
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  restartPolicy: Never
  automountServiceAccountToken: false
  securityContext:
    {{- include "geosparql-proxy.podSecurity" . | nindent 4 }}
    runAsUser: 65532
  {{- with .Values.imagePullSecrets }}
  imagePullSecrets:
    {{- toYaml . | nindent 4 }}
  {{- end }}
  containers:
    - name: query
      image: {{ .Values.tests.image | quote }}
      command:
        - sh
        - -c
        - curl -fsS --max-time 60 -H 'Accept:application/sparql-results+json' --data-urlencode "query=$QUERY" "$ENDPOINT" | grep '"boolean" *:.*true'
      env:
        - name: ENDPOINT
          value: http://{{ include "geosparql-proxy.fullname" . }}:{{ .Values.service.port }}{{ .Values.basePath }}/sparql
        # Reaches the store, and holds whatever data is there.
        - name: QUERY
          value: |
            PREFIX geo: <http://www.opengis.net/ont/geosparql#>
            PREFIX geof: <http://www.opengis.net/def/function/geosparql/>
            ASK {
              OPTIONAL { <urn:example:helm-test> geo:asWKT ?stored }
              FILTER(geof:sfWithin("POINT(1 1)"^^geo:wktLiteral, "POLYGON((0 0, 2 0, 2 2, 0 2, 0 0))"^^geo:wktLiteral))
            }
      resources:
        requests:
          cpu: 10m
          memory: 32Mi
        limits:
          memory: 32Mi
      securityContext:
        {{- include "geosparql-proxy.containerSecurity" . | nindent 8 }}

# Names every replica, for its peers and for Prometheus.
apiVersion: v1
kind: Service
metadata:
  name: {{ include "geosparql-proxy.fullname" . }}-replicas
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "geosparql-proxy.labels" . | nindent 4 }}
spec:
  clusterIP: None
  # A replica that is not ready still holds layers, and must hear of updates.
  publishNotReadyAddresses: true
  selector:
    {{- include "geosparql-proxy.selectorLabels" . | nindent 4 }}
  ports:
    - name: management
      port: {{ .Values.containerPorts.management }}
      targetPort: management

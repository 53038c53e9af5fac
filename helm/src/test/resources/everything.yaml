backend:
  url: http://store.example.org/ds/query
  updateUrl: http://store.example.org/ds/update
  existingSecret: store-login
allowUpdates: true
index:
  maxAge: 10m
basePath: /geo
admin:
  existingSecret: our-token
settings:
  log:
    slow-query: 2s
image:
  repository: maps/geosparql-proxy
  tag: "1.0"
imagePullSecrets: [{name: pull}]
service:
  annotations: {example.org/a: b}
serviceAccount:
  name: maps
  annotations: {example.org/a: b}
ingress:
  enabled: true
  className: edge
  host: maps.example.org
  tlsSecret: maps-tls
  annotations: {example.org/a: b}
autoscaling:
  enabled: true
podDisruptionBudget:
  enabled: true
networkPolicy:
  enabled: true
  queriesFrom: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: edge}}}]
  managementFrom: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}}]
serviceMonitor:
  enabled: true
  labels: {release: prometheus}
extraEnv: [{name: TZ, value: UTC}]
extraVolumes: [{name: scratch, emptyDir: {}}]
extraVolumeMounts: [{name: scratch, mountPath: /scratch}]
podAnnotations: {example.org/a: b}
podLabels: {team: maps}
nodeSelector: {kubernetes.io/os: linux}
tolerations: [{key: spot, operator: Exists}]
affinity:
  nodeAffinity:
    requiredDuringSchedulingIgnoredDuringExecution:
      nodeSelectorTerms: [{matchExpressions: [{key: zone, operator: In, values: [a]}]}]

backend:
  # The store's SPARQL query endpoint. Empty serves the built-in demo.
  url: ""
  # Its update endpoint, where that differs.
  updateUrl: ""
  # A Secret with the store's credentials: keys `username` and `password` for basic, `token` for bearer.
  existingSecret: ""
  auth: basic

# Forward SPARQL Update. Whoever reaches the Service can then write to the store.
allowUpdates: false

index:
  # How long spatial layers stay in memory, such as 10m. Empty is off for a remote store.
  maxAge: ""

# Serve under a path prefix, such as /geo. The Ingress routes it as it is, with no rewriting.
basePath: ""

admin:
  # A Secret whose key `token` lets replicas and operators flush the index. Empty generates one.
  # Name one if you render with `helm template`, which would generate a new token each time.
  existingSecret: ""

# Any other proxy.* settings, nested and without the prefix: {log: {slow-query: 2s}}.
settings: {}

image:
  repository: geosparql-proxy
  # Empty is the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
imagePullSecrets: []

replicaCount: 1

# The heap is 70% of the memory limit. There is no CPU limit, so joins use the idle cores.
resources:
  requests:
    cpu: 500m
    memory: 2Gi
  limits:
    memory: 2Gi

# Keep this at least 10 seconds above the query time limit, so that running queries finish.
terminationGracePeriodSeconds: 135

containerPorts:
  http: 8080
  management: 8081

service:
  type: ClusterIP
  port: 80
  annotations: {}

serviceAccount:
  create: true
  name: ""
  annotations: {}

ingress:
  enabled: false
  className: ""
  host: ""
  # A TLS Secret for the host. Empty serves plain HTTP.
  tlsSecret: ""
  annotations: {}

autoscaling:
  enabled: false
  minReplicas: 2
  maxReplicas: 8
  targetCPUUtilizationPercentage: 80

podDisruptionBudget:
  enabled: false
  maxUnavailable: 1

networkPolicy:
  enabled: false
  # NetworkPolicy peers that may send queries. Empty allows all.
  queriesFrom: []
  # Peers that may reach the management port, such as Prometheus. Replicas always reach each other.
  managementFrom: []

serviceMonitor:
  enabled: false
  interval: 30s
  labels: {}

tests:
  # The image of the `helm test` pod. It needs sh, curl and grep.
  image: curlimages/curl:8.11.1

extraEnv: []
extraVolumes: []
extraVolumeMounts: []
podAnnotations: {}
podLabels: {}
nodeSelector: {}
tolerations: []
affinity: {}

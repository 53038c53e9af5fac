apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ include "geosparql-proxy.fullname" . }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "geosparql-proxy.labels" . | nindent 4 }}
spec:
  {{- if not .Values.autoscaling.enabled }}
  replicas: {{ .Values.replicaCount }}
  {{- end }}
  strategy:
    rollingUpdate:
      maxUnavailable: 0
  selector:
    matchLabels:
      {{- include "geosparql-proxy.selectorLabels" . | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "geosparql-proxy.labels" . | nindent 8 }}
        {{- with .Values.podLabels }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
      annotations:
        checksum/settings: {{ include "geosparql-proxy.settings" . | sha256sum | quote }}
        {{- with .Values.podAnnotations }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
    spec:
      serviceAccountName: {{ include "geosparql-proxy.serviceAccountName" . | quote }}
      automountServiceAccountToken: false
      # A Service named "proxy" would otherwise set PROXY_PORT, which is one of our settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: {{ .Values.terminationGracePeriodSeconds }}
      securityContext:
        {{- include "geosparql-proxy.podSecurity" . | nindent 8 }}
      containers:
        - name: proxy
          image: "{{ .Values.image.repository }}:{{ .Values.image.tag | default .Chart.AppVersion }}"
          imagePullPolicy: {{ .Values.image.pullPolicy }}
          workingDir: /etc/geosparql-proxy
          args: [--config=settings/proxy.yaml]
          {{- $basicAuth := and .Values.backend.existingSecret (eq .Values.backend.auth "basic") }}
          {{- if or $basicAuth .Values.extraEnv }}
          env:
            {{- if $basicAuth }}
            - name: PROXY_BACKEND_USERNAME
              valueFrom:
                secretKeyRef:
                  name: {{ .Values.backend.existingSecret | quote }}
                  key: username
            {{- end }}
            {{- with .Values.extraEnv }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          {{- end }}
          ports:
            - name: http
              containerPort: {{ .Values.containerPorts.http }}
            - name: management
              containerPort: {{ .Values.containerPorts.management }}
          startupProbe:
            httpGet:
              path: /actuator/health/liveness
              port: management
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet:
              path: /actuator/health/liveness
              port: management
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet:
              path: /actuator/health/readiness
              port: management
            {{- if and .Values.backend.url (not (has .Values.index.maxAge (list "" "off"))) }}
            # Take no query, and so load no layer, until cached DNS answers that lack this pod expire.
            initialDelaySeconds: 35
            {{- end }}
            periodSeconds: 5
            timeoutSeconds: 5
          lifecycle:
            # Keep accepting until the Service has stopped sending.
            preStop:
              {{- if semverCompare ">=1.30-0" .Capabilities.KubeVersion.Version }}
              sleep:
                seconds: 5
              {{- else }}
              exec:
                command: [sleep, "5"]
              {{- end }}
          resources:
            {{- toYaml .Values.resources | nindent 12 }}
          securityContext:
            {{- include "geosparql-proxy.containerSecurity" . | nindent 12 }}
          volumeMounts:
            - name: settings
              mountPath: /etc/geosparql-proxy/settings
              readOnly: true
            - name: admin
              mountPath: /etc/geosparql-proxy/admin
              readOnly: true
            {{- if .Values.backend.existingSecret }}
            - name: backend
              mountPath: /etc/geosparql-proxy/backend
              readOnly: true
            {{- end }}
            # Native libraries (H3, Netty) and the EPSG database unpack here.
            - name: tmp
              mountPath: /tmp
            {{- with .Values.extraVolumeMounts }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
      volumes:
        - name: settings
          configMap:
            name: {{ include "geosparql-proxy.fullname" . }}
        - name: admin
          secret:
            secretName: {{ include "geosparql-proxy.adminSecret" . | quote }}
        {{- with .Values.backend.existingSecret }}
        - name: backend
          secret:
            secretName: {{ . | quote }}
        {{- end }}
        - name: tmp
          emptyDir:
            sizeLimit: 256Mi
        {{- with .Values.extraVolumes }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "geosparql-proxy.selectorLabels" . | nindent 14 }}
      {{- range $field, $value := pick .Values "imagePullSecrets" "nodeSelector" "tolerations" "affinity" }}
      {{- if $value }}
      {{ $field }}:
        {{- toYaml $value | nindent 8 }}
      {{- end }}
      {{- end }}

# The proxy before an Oxigraph store. Build the image first (see docs/deployment.md), then:
#   docker compose up
services:
  proxy:
    image: geosparql-proxy:0.1.0
    pull_policy: never
    command:
      - --backend=http://store:7878/query
      - --backend-update=http://store:7878/update
      - --allow-updates
      # Safe, because every write passes through the proxy: the store publishes no port.
      - --index=10m
    ports:
      - 127.0.0.1:8080:8080
    depends_on: [store]
    mem_limit: 2g
    stop_grace_period: 130s
    read_only: true
    # H3 loads its native library from here.
    tmpfs: ["/tmp:exec,size=256m"]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

  store:
    image: oxigraph/oxigraph:0.5.11
    command: [serve, --location, /data, --bind, "0.0.0.0:7878"]
    volumes:
      - store:/data

volumes:
  store:

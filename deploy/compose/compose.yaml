# A plant with one container for each store and role. See docs/operations.md, which also says what was tried.
name: geartrace

x-role: &role
  build:
    context: ../app/target
    dockerfile: ../../compose/Dockerfile
  restart: unless-stopped
  depends_on: [kafka, influxdb, postgres]
  environment:
    GEARTRACE_HOST: ${GEARTRACE_HOST:?the name by which other PCs reach this machine}
    INFLUXDB_PASSWORD: ${INFLUXDB_PASSWORD:?choose one}
    POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose one}
  volumes:
    - ./server.yaml:/etc/geartrace/server.yaml:ro
    - data:/data

services:
  web:
    <<: *role
    command: serve --config /etc/geartrace/server.yaml --roles web
    ports: ["8080:8080"]
  evaluator:
    <<: *role
    command: serve --config /etc/geartrace/server.yaml --roles evaluator
  monitor:
    <<: *role
    command: serve --config /etc/geartrace/server.yaml --roles monitor
  recorder:
    <<: *role
    command: serve --config /etc/geartrace/server.yaml --roles recorder

  kafka:
    image: apache/kafka:4.0.0
    restart: unless-stopped
    ports: ["9093:9093"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9094
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_LISTENERS: INSIDE://:9092,AGENTS://:9093,CONTROLLER://:9094
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:9092,AGENTS://${GEARTRACE_HOST}:9093
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,AGENTS:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_SASL_ENABLED_MECHANISMS: SCRAM-SHA-512
      # The image spells a hyphen as three underscores.
      KAFKA_LISTENER_NAME_AGENTS_SCRAM___SHA___512_SASL_JAAS_CONFIG: org.apache.kafka.common.security.scram.ScramLoginModule required;
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      # A lone broker has no replica, so it must sync before it acknowledges.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: 1
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes: ["kafka:/var/lib/kafka/data"]

  influxdb:
    image: influxdb:1.8
    restart: unless-stopped
    environment:
      INFLUXDB_HTTP_AUTH_ENABLED: "true"
      INFLUXDB_ADMIN_USER: geartrace
      INFLUXDB_ADMIN_PASSWORD: ${INFLUXDB_PASSWORD}
      INFLUXDB_REPORTING_DISABLED: "true"
    volumes: ["influxdb:/var/lib/influxdb"]

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: geartrace
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: ["postgres:/var/lib/postgresql/data"]

volumes:
  data:
  kafka:
  influxdb:
  postgres:

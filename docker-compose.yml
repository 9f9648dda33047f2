# One machine, every part in its own container. docs/deployment.md says what to set first.
name: avantan

# The gateway builds the image for all of them. One of this name in a registry would be a stranger's.
x-service: &service
  image: avantan
  pull_policy: never
  init: true
  restart: unless-stopped
  stop_grace_period: 15s
  depends_on:
    postgres: { condition: service_healthy }
    kafka: { condition: service_healthy }
    redis: { condition: service_healthy }
  healthcheck:
    test:
      - CMD
      - node
      - -e
      - "fetch('http://127.0.0.1:' + process.env.AVANTAN_MONITOR_PORT + '/ready').then((r) => process.exit(+!r.ok))"
    interval: 10s
    timeout: 8s
    retries: 6
    start_period: 30s

x-environment: &environment
  DATABASE_URL: postgres://avantan:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}@postgres:5432/avantan
  KAFKA_BROKERS: kafka:9092
  REDIS_URL: redis://:${REDIS_PASSWORD:?Set REDIS_PASSWORD}@redis:6379
  AVANTAN_TOKEN_KEY: ${AVANTAN_TOKEN_KEY:?Set AVANTAN_TOKEN_KEY}
  AVANTAN_OLD_TOKEN_KEY: ${AVANTAN_OLD_TOKEN_KEY:-}
  AVANTAN_HOST: 0.0.0.0
  AVANTAN_MONITOR_PORT: '9464'
  LOG_LEVEL: ${LOG_LEVEL:-info}

services:
  gateway:
    <<: *service
    build: .
    command: [service, gateway]
    environment:
      <<: *environment
      PORT: '4000'
      AVANTAN_SIGNING_KEY: ${AVANTAN_SIGNING_KEY:-}
      AVANTAN_APPLICATIONS_URL: http://applications:4001
      AVANTAN_PUBLIC_URL: ${AVANTAN_PUBLIC_URL:-}
      AVANTAN_CORS_ORIGINS: ${AVANTAN_CORS_ORIGINS:-}
      AVANTAN_OIDC_ISSUER: ${AVANTAN_OIDC_ISSUER:-}
      AVANTAN_OIDC_CLIENT_ID: ${AVANTAN_OIDC_CLIENT_ID:-}
      AVANTAN_OIDC_CLIENT_SECRET: ${AVANTAN_OIDC_CLIENT_SECRET:-}
      AVANTAN_OIDC_SCOPE: ${AVANTAN_OIDC_SCOPE:-}
      AVANTAN_OIDC_APPLICANT_CLAIM: ${AVANTAN_OIDC_APPLICANT_CLAIM:-}
      AVANTAN_OIDC_ROLE_CLAIM: ${AVANTAN_OIDC_ROLE_CLAIM:-}
      AVANTAN_OIDC_OPERATOR_ROLE: ${AVANTAN_OIDC_OPERATOR_ROLE:-}
      AVANTAN_OIDC_INSTITUTE_ROLE: ${AVANTAN_OIDC_INSTITUTE_ROLE:-}
      AVANTAN_OIDC_INSTITUTE_CLAIM: ${AVANTAN_OIDC_INSTITUTE_CLAIM:-}
      AVANTAN_OIDC_MAX_AGE: ${AVANTAN_OIDC_MAX_AGE:-}
      AVANTAN_APPLICANT_RATE: ${AVANTAN_APPLICANT_RATE:-}
      AVANTAN_OPERATOR_RATE: ${AVANTAN_OPERATOR_RATE:-}
      AVANTAN_SILENCE_SECONDS: ${AVANTAN_SILENCE_SECONDS:-}
      AVANTAN_MOST_REQUESTS: ${AVANTAN_MOST_REQUESTS:-}
    ports: ['127.0.0.1:4000:4000']

  applications:
    <<: *service
    command: [service, applications]
    environment:
      <<: *environment
      PORT: '4001'
      AVANTAN_SIGNING_KEY: ${AVANTAN_SIGNING_KEY:-}
      AVANTAN_UPLOAD_MB: ${AVANTAN_UPLOAD_MB:-}
    # Backups have personal data, so the service that faces the public cannot read them.
    volumes: ['backups:/backups']

  allocation-worker:
    <<: *service
    command: [service, allocation-worker]
    environment:
      <<: *environment
      AVANTAN_ALLOCATION_SECONDS: ${AVANTAN_ALLOCATION_SECONDS:-}

  # Optional: COMPOSE_PROFILES=messages starts it. docs/messages.md says what to set.
  notifier:
    <<: *service
    profiles: [messages]
    command: [service, notifier]
    environment:
      <<: *environment
      AVANTAN_PUBLIC_URL: ${AVANTAN_PUBLIC_URL:-}
      SMTP_URL: ${SMTP_URL:-}
      AVANTAN_MAIL_FROM: ${AVANTAN_MAIL_FROM:-}
      AVANTAN_SMS_URL: ${AVANTAN_SMS_URL:-}
      AVANTAN_SMS_SECRET: ${AVANTAN_SMS_SECRET:-}
      AVANTAN_MESSAGES_AT_ONCE: ${AVANTAN_MESSAGES_AT_ONCE:-}
      AVANTAN_LIST_QUIET_SECONDS: ${AVANTAN_LIST_QUIET_SECONDS:-}

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 1gb
    # The last two keep a failed statement's values, which can be an applicant's claims, out of the log.
    command: [postgres, --max_connections=200, --jit=off, --log_min_error_statement=panic, --log_error_verbosity=terse]
    environment:
      POSTGRES_USER: avantan
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, avantan]
      interval: 5s
      retries: 30

  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: '1'
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: 'false'
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: '0'
      # A lone broker has no other copy, so it writes to disk before it acknowledges.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: '1'
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: '4'
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: '1'
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: '1'
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: '1'
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_REPLICATION_FACTOR: '1'
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_MIN_ISR: '1'
    volumes: ['kafka:/var/lib/kafka/data']
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, 'localhost:9092']
      interval: 15s
      timeout: 15s
      retries: 12

  # It has no volume on purpose: every job can be rebuilt from the store.
  redis:
    image: redis:7
    restart: unless-stopped
    command:
      [redis-server, --maxmemory-policy, noeviction, --save, '', --requirepass, '${REDIS_PASSWORD:?Set REDIS_PASSWORD}']
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Set REDIS_PASSWORD}
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s
      retries: 12

volumes:
  backups:
  postgres:
  kafka:

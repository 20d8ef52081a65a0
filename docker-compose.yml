# Airflow with CeleryExecutor, PostgreSQL and Redis. See docs/deployment.md.
#
#   make compose-env SITES=/srv/hfc23/sites     # writes .env, with new passwords and keys
#   docker compose up --build --detach --scale worker=2
#
# `make test-cluster` takes its settings, commands and health checks from this file.

x-airflow: &airflow
  build: .
  init: true
  # The owner of the site folders. Group 0 may write to the volumes.
  user: "${HFC23_UID:?run make compose-env}:${HFC23_GID:?run make compose-env}"
  group_add: ["0"]
  environment:
    AIRFLOW__CORE__EXECUTOR: CeleryExecutor
    AIRFLOW__CORE__LOAD_EXAMPLES: "False"
    AIRFLOW__CORE__HOSTNAME_CALLABLE: socket.gethostname
    AIRFLOW__CORE__EXECUTION_API_SERVER_URL: http://api-server:8080/execution/
    AIRFLOW__CORE__FERNET_KEY: ${FERNET_KEY:?run make compose-env}
    AIRFLOW__CORE__SIMPLE_AUTH_MANAGER_PASSWORDS_FILE: /opt/airflow/auth/passwords.json
    AIRFLOW__API__SECRET_KEY: ${API_SECRET_KEY:?run make compose-env}
    AIRFLOW__API_AUTH__JWT_SECRET: ${JWT_SECRET:?run make compose-env}
    AIRFLOW__DATABASE__SQL_ALCHEMY_CONN: postgresql+psycopg://airflow:${POSTGRES_PASSWORD:?run make compose-env}@postgres:5432/airflow
    AIRFLOW__CELERY__RESULT_BACKEND: db+postgresql+psycopg://airflow:${POSTGRES_PASSWORD:?run make compose-env}@postgres:5432/airflow
    AIRFLOW__CELERY__BROKER_URL: redis://:${REDIS_PASSWORD:?run make compose-env}@redis:6379/0
    AIRFLOW__CELERY__WORKER_CONCURRENCY: ${HFC23_TASKS_PER_WORKER:-2}
    # With more sites than task slots, a long wait in the queue is no fault.
    AIRFLOW__SCHEDULER__TASK_QUEUED_TIMEOUT: "3600"
    HFC23_SITES: ${HFC23_SITES:?run make compose-env}
    HFC23_NOTIFIER: ${HFC23_NOTIFIER:-}
    HFC23_EXPORT_RETRIES: ${HFC23_EXPORT_RETRIES:-}
    HFC23_EXPORT_RETRY_MINUTES: ${HFC23_EXPORT_RETRY_MINUTES:-}
    HFC23_TASK_MINUTES: ${HFC23_TASK_MINUTES:-}
    HFC23_LOCK_MINUTES: ${HFC23_LOCK_MINUTES:-}
    HFC23_MEMORY_MB: ${HFC23_MEMORY_MB:-}
  volumes:
    - &logs logs:/opt/airflow/logs
    - &plugins ${HFC23_PLUGINS:-plugins}:/opt/airflow/plugins:ro

x-service: &service
  restart: unless-stopped
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

x-health: &health
  interval: 30s
  timeout: 30s
  retries: 5
  start_period: 60s

services:
  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: airflow
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run make compose-env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      <<: *health
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, airflow]
      interval: 5s

  redis:
    image: redis:7.2
    restart: unless-stopped
    command: [redis-server, --requirepass, "${REDIS_PASSWORD:?run make compose-env}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?run make compose-env}
    healthcheck:
      <<: *health
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s

  migrate:
    <<: *airflow
    command: [airflow, db, migrate]
    depends_on:
      postgres: {condition: service_healthy}

  api-server:
    <<: [*airflow, *service]
    # It listens on the containers' own network, for the workers. The host sees it on loopback only.
    command: [airflow, api-server]
    ports: ["127.0.0.1:${HFC23_PORT:-8080}:8080"]
    volumes: [*logs, *plugins, "auth:/opt/airflow/auth"]
    healthcheck:
      <<: *health
      test:
        - CMD
        - python
        - -c
        - from urllib.request import urlopen; urlopen("http://127.0.0.1:8080/api/v2/monitor/health")

  scheduler:
    <<: [*airflow, *service]
    command: [airflow, scheduler, --skip-serve-logs]
    healthcheck:
      <<: *health
      test: [CMD, airflow, jobs, check, --job-type, SchedulerJob, --local]

  dag-processor:
    <<: [*airflow, *service]
    command: [airflow, dag-processor]
    healthcheck:
      <<: *health
      test: [CMD, airflow, jobs, check, --job-type, DagProcessorJob, --local]

  worker:
    <<: [*airflow, *service]
    # The pid file is on a tmpfs, so that a killed container starts again.
    command: [airflow, celery, worker, --skip-serve-logs, --pid, /dev/shm/worker.pid]
    stop_grace_period: 5m
    # The same path inside as outside, because the warehouse's `readings` view names the lake's files in full.
    volumes: [*logs, *plugins, "${HFC23_SITES:?run make compose-env}:${HFC23_SITES:?run make compose-env}"]
    depends_on:
      api-server: {condition: service_healthy}
      redis: {condition: service_healthy}
    healthcheck:
      <<: *health
      test:
        - CMD-SHELL
        - >-
          celery --app airflow.providers.celery.executors.celery_executor.app
          inspect ping --timeout 10 --destination "celery@$$HOSTNAME"

volumes:
  auth:
  logs:
  plugins:
  postgres:

# Airflow, hfc23 and the DAGs, at the versions in constraints.txt. docker-compose.yml runs it.
FROM python:3.11-slim-bookworm

# USER names whichever user id the container is given, which need not be in /etc/passwd.
ENV AIRFLOW_HOME=/opt/airflow HOME=/opt/airflow USER=airflow PYTHONUNBUFFERED=1

COPY . /src
RUN pip install --no-cache-dir -c /src/constraints.txt "/src[cluster,feeds]" \
    && mkdir -p /opt/airflow/auth /opt/airflow/logs /opt/airflow/plugins \
    && cp -r /src/dags /opt/airflow/dags \
    && useradd --uid 50000 --gid 0 --home-dir /opt/airflow --no-create-home airflow \
    && chmod -R g+rwX /opt/airflow \
    && rm -r /src

USER airflow
WORKDIR /opt/airflow
CMD ["airflow", "version"]

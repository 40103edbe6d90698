data: /data
bind: 0.0.0.0
public_url: http://${GEARTRACE_HOST}:8080
kafka:
  bootstrap: kafka:9092
influxdb:
  url: http://influxdb:8086
  user: geartrace
  password: ${INFLUXDB_PASSWORD}
database:
  url: jdbc:postgresql://postgres:5432/geartrace
  user: geartrace
  password: ${POSTGRES_PASSWORD}

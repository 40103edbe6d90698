# Built from the archive that "mvn -Pdist -DskipTests package" leaves in deploy/app/target.
FROM eclipse-temurin:17-jre
ADD geartrace-0.1.0.tar.gz /opt/
RUN ln -s /opt/geartrace-0.1.0 /opt/geartrace \
 && useradd --system --create-home geartrace \
 && install -d -m 0700 -o geartrace /data
USER geartrace
ENTRYPOINT ["/opt/geartrace/bin/geartrace"]

# Copy this file to agent.yaml, keep the stations that you have, and run:
#   bin/geartrace-agent --config agent.yaml
# docs/agent.md describes every key.
kafka:
  bootstrap: geartrace.example:9093
  # user: gear-lab
  # password: ${GEARTRACE_AGENT_PASSWORD}
  # trust: server.pem
spool: spool

stations:
  - name: tester-1
    watch: results
    machine: hobber-1

  - name: tester-2
    serial: COM1
    protocol: xmodem
    baud: 38400

  - name: bench-1
    serial: COM3
    protocol: sylvac
    channels:
      - {part: PN-100, symbol: MdK, unit: mm, lower: 65.10, upper: 65.15}

@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Format
@import io.geartrace.web.station.StationHealth
@param io.geartrace.web.frame.Visit visit
@param java.util.List<StationHealth> model
@template.frame.page(visit = visit, title = "Stations", content = @`
<header class="page-head">
  <h1>Stations</h1>
  <p>A station is an agent that listens to one tester or gauge. It reports every 10 seconds, and counts as lost after a minute of silence.</p>
</header>
<div id="stations" data-live="station minute">
  @if(model.isEmpty())
    @template.frame.empty(title = "No station has reported yet", next = @`On the PC at the tester, run <code>geartrace agent --serial PORT --protocol text --kafka HOST:PORT --spool DIR</code>. The station appears here by itself.`)
  @else
    <section class="card">
      <table>
        <thead><tr><th>Station</th><th>Health</th><th>Source</th><th>Last transfer</th><th>Last heard</th><th class="num">Waiting</th><th><span class="sr-only">Action</span></th></tr></thead>
        <tbody>
        @for(var station : model)
          <tr>
            <th scope="row" class="nowrap">${station.station()}</th>
            <td>
              <span class="badge ${station.health().cutOff() ? "bad" : station.explanation() != null ? "warn" : "good"}">${Format.words(station.health())}</span>
              @if(station.explanation() != null)<div class="small muted">${station.explanation()}</div>@endif
            </td>
            <td><code>${station.source()}</code></td>
            <td>@template.frame.time(visit, station.lastTransferAt())</td>
            <td class="nowrap">${visit.format().ago(station.heardAt())}</td>
            <td class="num">${Format.count(station.spooled())}</td>
            <td class="num">
              @if(station.health().cutOff() && visit.may(Role.ENGINEER))
                <form method="post" action="/stations/retire" hx-boost="true">
                  @template.frame.csrf(visit)<input type="hidden" name="station" value="${station.station()}">
                  <button class="small" aria-label="Retire ${station.station()}">Retire</button>
                </form>
              @endif
            </td>
          </tr>
        @endfor
        </tbody>
      </table>
    </section>
  @endif
</div>
`)

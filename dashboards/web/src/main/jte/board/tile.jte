@import io.geartrace.model.alarm.Alarm
@import io.geartrace.web.board.Captions
@import io.geartrace.web.board.Sparkline
@import io.geartrace.web.frame.Format
@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.board.Tile tile
@param boolean links
!{var last = tile.last(); var nearest = tile.nearest();}
<article class="tile ${last.verdict().code()}">
  <header class="${last.part().length() + (last.machine() == null ? 0 : last.machine().length()) > 20 ? "long" : null}">
    <h2>${last.machine() != null ? last.machine() : last.part()}</h2>
    @if(last.machine() != null)<span>${last.part()}</span>@endif
  </header>
  <a class="verdict" href="${links ? "/inspections/" + last.id() : null}">
    <strong>${Format.words(last.verdict())}</strong>
    <small>${last.serial() == null ? "" : last.serial() + " · "}${visit.format().ago(last.time())}@if(!last.failing().isEmpty()) · <b>${Captions.failing(last)}</b>@endif</small>
  </a>
  @if(nearest != null)
    !{var line = Sparkline.of(nearest);}
    <a class="nearest" href="${links ? Links.to("/spc/chart", "part", last.part(), "machine", last.machine(), "stream", nearest.key()) : null}">
      <span><b>${Captions.name(nearest)}</b> <strong>${Captions.value(nearest, visit.display())}</strong> <small>${Captions.limit(nearest, visit.display())}</small></span>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="The last ${Format.count(nearest.recent().size(), "value")} and the limits">
        <path class="limits" d="${line.limits()}"/><polyline points="${line.points()}"/><path class="last" d="${line.last()}"/>
      </svg>
    </a>
  @else
    <p class="nearest muted">${last.verdict().code().equals("not-judged") ? "No limits are known. Set them under Parts." : "No trend yet"}</p>
  @endif
  @if(tile.cutOff() != null)
    <p class="trouble">! Station ${tile.cutOff().station()} ${tile.cutOff().health().code()}: no new results</p>
  @elseif(tile.drifting() != null)
    <p class="forecast">${Captions.forecast(tile.drifting())}</p>
  @endif
  <footer>
    @for(var alarm : tile.alarms().stream().limit(2).toList())
      !{boolean open = alarm.state() == Alarm.State.OPEN;}
      <a class="badge ${!open ? "" : alarm.kind().holdsPart() ? "bad" : "warn"}" href="${links ? "/alarms/" + alarm.id() : null}">${alarm.kind().label()}${open ? "" : ", seen"}</a>
    @else
      <span class="muted">No alarms</span>
    @endfor
    @if(tile.alarms().size() > 2)<span>+${tile.alarms().size() - 2}</span>@endif
    @if(last.simulated())<small>simulated</small>@endif
  </footer>
</article>

@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Format
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.board.Board board
!{boolean links = visit.may(Role.VIEWER); int count = board.tiles().size();}
<div id="board" data-live="inspection control alarm station quarantine minute">
  <header class="board-head">
    <h1>Floor board</h1>
    @if(!board.stalled().isEmpty())<span class="trouble">✕ New results are held up (${String.join(", ", board.stalled())})</span>@endif
    @for(var station : board.stations().stream().limit(3).toList())
      <a class="trouble" href="${links ? "/stations" : null}">! Station ${station.station()}: ${station.health().code()}</a>
    @endfor
    @if(board.stations().size() > 3)<a class="trouble" href="${links ? "/stations" : null}">! ${Format.count(board.stations().size() - 3, "more station")}</a>@endif
    @if(board.quarantined() > 0)<a class="badge warn" href="${links ? "/quarantine" : null}">${Format.count(board.quarantined(), "transfer")} in quarantine</a>@endif
    <span class="end">
      @if(board.tilesLeftOut() > 0)<a href="${links ? visit.with("tiles", count + board.tilesLeftOut()) : null}">${board.tilesLeftOut()} more not shown</a>@endif
      @if(visit.path().equals("/"))<a href="/wall${visit.queryString()}">Wall view</a>@endif
      <time datetime="${board.at().toString()}">${visit.format().clock(board.at())}</time>
    </span>
  </header>
  @if(count == 0)
    @template.frame.empty(title = "No inspections yet", next = @`Each machine and part gets a tile here with its first inspection.
      @if(links)<a href="/stations">Connect a tester</a>, or <a href="/inspections">upload a file</a>.@endif`)
  @else
    <div class="tiles" data-columns="${count <= 4 ? 2 : count <= 9 ? 3 : 4}">
      @for(var tile : board.tiles())@template.board.tile(visit, tile, links)@endfor
    </div>
  @endif
  <aside>
    <section id="open-alarms">
      <h2><a href="${links ? "/alarms" : null}">Open alarms</a> <span class="muted">${Format.count(board.alarms().total())}</span></h2>
      @for(var alarm : board.alarms().items())
        <a class="alarm ${alarm.kind().holdsPart() ? "grave" : "early"}" href="${links ? "/alarms/" + alarm.id() : null}">
          <strong>${alarm.kind().holdsPart() ? "✕" : "!"} ${alarm.kind().label()}</strong>
          <span class="muted">${visit.format().ago(alarm.updatedAt())}</span>
          <b>${alarm.subject()}</b>
          <small>${alarm.message()}</small>
        </a>
      @else
        <p class="muted">✓ None</p>
      @endfor
    </section>
    <section id="latest">
      <h2><a href="${links ? "/inspections" : null}">Latest inspections</a></h2>
      <div>
        @for(var last : board.latest())
          <a class="arrival" href="${links ? "/inspections/" + last.id() : null}">
            <span><b>${last.part()}</b> ${last.serial()}<small>${visit.format().clock(last.time())}${last.machine() == null ? "" : " · " + last.machine()}</small></span>
            @template.frame.verdict(last.verdict())
          </a>
        @else
          <p class="muted">None yet</p>
        @endfor
      </div>
    </section>
  </aside>
</div>

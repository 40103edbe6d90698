@import io.geartrace.storage.quarantine.Quarantine
@import io.geartrace.web.frame.Format
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.quarantine.QuarantinePages.Listing model
@template.frame.page(visit = visit, title = "Quarantine", content = @`
<header class="page-head">
  <h1>Quarantine</h1>
  <p>Transfers that could not be read. Their parts have no verdict yet. Nothing here is ever deleted.</p>
</header>
<nav class="tabs" aria-label="State">
  @for(var state : Quarantine.State.values())
    @template.frame.tab(href = visit.with("state", state), label = Format.words(state), current = state == model.state())
  @endfor
</nav>
<div id="quarantine" data-live="quarantine minute">
  @if(model.page().total() == 0)
    @template.frame.empty(title = "Nothing is " + model.state().code(), next = @`A transfer that is cut off, garbled or in an unknown format is held here with its cause and its bytes. Open it to retry or dismiss it.`)
  @else
    <section class="card">
      <table>
        <thead><tr><th>Received</th><th>Station</th><th>File</th><th class="num desktop-only">Bytes</th><th>Cause</th></tr></thead>
        <tbody>
        @for(var item : model.page().items())
          <tr>
            <td><a href="/quarantine/${item.id()}">@template.frame.time(visit, item.receivedAt())</a></td>
            <td class="nowrap">${item.station()}</td>
            <td>${Format.orNone(item.name())}</td>
            <td class="num desktop-only">${Format.count(item.size())}</td>
            <td class="anywhere">${item.reason()}</td>
          </tr>
        @endfor
        </tbody>
      </table>
      @template.frame.pager(visit, model.page().total())
    </section>
  @endif
</div>
`)

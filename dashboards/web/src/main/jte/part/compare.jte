@import io.geartrace.web.frame.Format
@import io.geartrace.web.part.PartPages
@param io.geartrace.web.frame.Visit visit
@param PartPages.Comparison model
@template.frame.page(visit = visit, title = "Revisions of " + model.to().part(), css = "part.css", content = @`
<p class="crumbs"><a href="/parts">Parts</a> / <a href="${PartPages.link(model.to().part())}">${model.to().part()}</a></p>
<header class="page-head"><h1>From revision ${model.from().revision()} to ${model.to().revision()}</h1></header>
<form class="filters" method="get" action="/parts/compare">
  <input type="hidden" name="part" value="${model.to().part()}">
  <label>From <select name="from">@for(var revision : model.revisions())<option value="${revision.revision()}" selected="${revision.equals(model.from())}">${revision.revision()}</option>@endfor</select></label>
  <label>To <select name="to">@for(var revision : model.revisions())<option value="${revision.revision()}" selected="${revision.equals(model.to())}">${revision.revision()}</option>@endfor</select></label>
  <button>Compare</button>
</form>
@if(model.changes().isEmpty())
  @template.frame.empty(title = "No differences", next = @`These revisions require the same. Choose two others above.`)
@else
  <section class="card" id="changes">
    <table>
      <thead><tr><th>Key</th><th>Revision ${model.from().revision()}</th><th>Revision ${model.to().revision()}</th></tr></thead>
      <tbody>
      @for(var change : model.changes())
        <tr><th scope="row" class="mono">${change.key()}</th><td class="mono muted">${Format.orNone(change.before())}</td><td class="mono">${Format.orNone(change.after())}</td></tr>
      @endfor
      </tbody>
    </table>
  </section>
@endif
<div class="grid-2">
  @for(var revision : java.util.List.of(model.from(), model.to()))
    <section class="card">
      <header><h2>Revision ${revision.revision()}</h2><span class="muted">${revision.createdBy()}, @template.frame.time(visit = visit, at = revision.createdAt())</span></header>
      <pre tabindex="0">${revision.source()}</pre>
    </section>
  @endfor
</div>
`)

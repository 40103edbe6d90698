@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.part.PartEditor.Editing model
@template.frame.page(visit = visit, title = model.title(), css = "part.css", content = @`
<p class="crumbs"><a href="/parts">Parts</a></p>
<header class="page-head">
  <h1>${model.title()}</h1>
  <p>Lengths are mm and deviations µm; with inch units, inches and 0.0001 in. A saved revision never changes.</p>
</header>
@template.part.editor(visit = visit, model = model)
`)

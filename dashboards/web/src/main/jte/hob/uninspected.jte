@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param String model
@template.frame.page(visit = visit, title = model, content = @`
  <p class="crumbs"><a href="/tools">Tools</a></p>
  <header class="page-head"><h1>${model}</h1></header>
  @template.frame.empty(title = "This tool has not been inspected", next = @`<a href="${Links.to("/inspections", "tool", model)}">Some gears</a> name it as their tool. If it is a hob, send its trace sheet with this name as the <code>serial</code>.`)
`)

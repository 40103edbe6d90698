@param io.geartrace.web.frame.Visit visit
@param String model
@template.frame.page(visit = visit, title = "No result yet", js = "report.js", content = @`
<p class="crumbs"><a href="/inspections">Inspections</a></p>
<header class="page-head"><h1>No result yet</h1></header>
<section class="card">
  <p>The archive has no inspection <code>${model}</code>.</p>
  <p>If its file was just sent, the report appears here by itself. If it does not, check the address and the <a href="/quarantine">quarantine</a>.</p>
</section>
@template.inspection.latest(visit, 0)
`)

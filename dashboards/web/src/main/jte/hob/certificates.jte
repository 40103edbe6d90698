@param io.geartrace.web.frame.Visit visit
@param io.geartrace.storage.Page<io.geartrace.storage.hob.Registered> model
@template.frame.page(visit = visit, title = "Certificates", content = @`
  <header class="page-head"><h1>Certificates</h1><p>Signed records of hob inspections. None ever changes; each can be withdrawn or superseded.</p></header>
  <div class="split">
    @if(model.total() == 0)
      @template.frame.empty(title = "No certificates yet", next = @`Open a hob under <a href="/tools">Tools</a>, and choose “Certificate” beside one of its inspections.`)
    @else
      <div class="card">
        @template.hob.certificateTable(visit, model.items(), true)
        @template.frame.pager(visit, model.total())
      </div>
    @endif
    @template.hob.checkFile(visit)
  </div>
`)

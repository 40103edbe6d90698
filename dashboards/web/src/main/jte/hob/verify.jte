@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.hob.VerificationPages.View model
!{var number = model.registered().certificate().number();}
@template.frame.page(visit = visit, title = "Certificate " + number, css = "hob.css", content = @`
  <div class="verification stack">
    <section class="card">
      <h1>Certificate ${number}</h1>
      @template.hob.statement(visit, model.registered())
      <p class="muted">Compare these with the paper in your hand.</p>
    </section>
    @template.hob.checkFile(visit)
    <details class="card">
      <summary>Public key, for checking without this page</summary>
      <pre>${model.publicKey()}</pre>
      <p>Save it as key.pem, and run <code>geartrace verify ${number}.pdf --key key.pem</code></p>
    </details>
  </div>
`)

@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.storage.hob.Registered model
!{var certificate = model.certificate(); var ending = model.ending();}
@template.frame.page(visit = visit, title = "Certificate " + certificate.number(), css = "hob.css", content = @`
  <p class="crumbs"><a href="/certificates">Certificates</a></p>
  <header class="page-head">
    <h1>Certificate ${certificate.number()}</h1>
    @template.hob.status(model)
    <div class="actions">
      <a class="button" href="/inspections/${Links.encode(certificate.inspection())}">Inspection</a>
      @if(certificate.tool() != null)<a class="button" href="${Links.to("/tools/show", "name", certificate.tool())}">Hob</a>@endif
      @if(ending != null && ending.successor() != null)<a class="button" href="/certificates/${ending.successor()}">Its successor</a>@endif
      <a class="button" href="${certificate.verificationPath()}">Verification page</a>
      <a class="button primary" id="download" href="/api/v1/certificates/${certificate.number()}/certificate.pdf">Download PDF</a>
    </div>
  </header>
  <div class="split">
    <section class="card">@template.hob.statement(visit, model)</section>
    @if(ending == null && visit.may(Role.ENGINEER))
      <form class="card" method="post" action="/certificates/${certificate.number()}/withdrawal" hx-boost="true">
        <h2>Withdraw</h2>
        <p class="muted">This cannot be undone. Whoever scans the certificate's code will read the reason.</p>
        @template.frame.csrf(visit)
        <label>Reason <input name="reason" maxlength="500" required></label>
        <button class="danger">Withdraw the certificate</button>
      </form>
    @endif
  </div>
`)

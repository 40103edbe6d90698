@import io.geartrace.model.evaluation.Provenance
@import io.geartrace.web.part.StandardPages
@import io.geartrace.model.hob.HobRules
@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Format
@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.hob.CertificatePages.Draft model
!{var hob = model.hob(); var id = hob.evaluation().id(); var chosen = hob.requiredClass() == null ? "" : hob.standard().code() + " " + hob.requiredClass();}
@template.frame.page(visit = visit, title = "New certificate", css = "hob.css", js = "report.js", content = @`
  <p class="crumbs"><a href="/certificates">Certificates</a></p>
  <header class="page-head">
    <h1>New certificate for ${model.tool() == null ? hob.evaluation().part() : model.tool()}</h1>
    <p>From <a href="/inspections/${Links.encode(id)}">the inspection@if(hob.evaluation().measuredAt() != null) of ${visit.format().time(hob.evaluation().measuredAt())}@endif</a>, judged by today's specification and tables.</p>
  </header>
  <div class="split draft">
    <div class="stack" id="preview">
      @for(var section : model.preview())@template.document.section(section)@endfor
    </div>
    <form class="card" method="post" action="/certificates" hx-boost="true">
      <h2>Issue</h2>
      @template.frame.csrf(visit)
      <div class="stack" id="requirement" hx-get="/certificates/new" hx-trigger="change" hx-include="#requirement" hx-target="#preview" hx-select="#preview" hx-swap="outerHTML" hx-push-url="false">
        <input type="hidden" name="inspection" value="${id}">
        <label>Class required
          <select name="class" required>
            @if(chosen.isEmpty())<option value="">Choose a class</option>@endif
            @for(var standard : model.standards())
              @for(String grade : standard.grades())
                <option value="${standard.code()} ${grade}" selected="${chosen.equals(standard.code() + " " + grade)}">${standard.title()} class ${grade}</option>
              @endfor
            @endfor
          </select>
        </label>
        <label>Decided by
          <select name="decide">
            <option value="">As the hob's specification says</option>
            @for(var group : HobRules.Deciding.values())
              <option value="${group.code()}" selected="${group == model.order().decide()}">The ${group.describe()}</option>
            @endfor
          </select>
        </label>
      </div>
      @if(!model.parts().isEmpty())
        <label>Add the predicted profile of
          <select name="part"><option value="">No part</option>@for(String part : model.parts())<option value="${part}">${part}</option>@endfor</select>
        </label>
        <label class="check"><input type="checkbox" name="turnedOver"> The left flank cuts the gear's right</label>
      @endif
      @if(!model.current().isEmpty())
        <label>Supersedes
          <select name="supersedes">
            @for(var earlier : model.current())<option>${earlier.number()}</option>@endfor
            <option value="">No certificate</option>
          </select>
        </label>
      @endif
      @if(hob.evaluation().characteristics().stream().anyMatch(c -> c.provenance() == Provenance.UNCONFIRMED))
        <p class="muted">Certificates call the limits marked † unconfirmed until somebody <a href="${StandardPages.link(hob.standard().code())}">confirms or replaces the table</a>.</p>
      @endif
      @if(visit.may(Role.ENGINEER))
        <p class="muted">It will bear your name, ${visit.user()}, and can never be changed.</p>
        <button class="primary">Issue the certificate</button>
      @else
        <p class="notice">An engineer issues certificates.</p>
      @endif
    </form>
  </div>
`)

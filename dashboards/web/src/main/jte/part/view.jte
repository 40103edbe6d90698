@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Links
@import io.geartrace.web.part.PartPages
@param io.geartrace.web.frame.Visit visit
@param PartPages.Shown model
!{var shown = model.entry().revision();}
!{var current = shown.equals(model.revisions().get(0));}
@template.frame.page(visit = visit, title = shown.part(), css = "part.css", content = @`
<p class="crumbs"><a href="/parts">Parts</a></p>
<header class="page-head">
  <h1>${shown.part()}</h1>
  <span class="badge ${current ? "info" : "warn"}">Revision ${shown.revision()}, ${current ? "current" : "superseded"}</span>
  <div class="actions">
    <a class="button" href="${Links.to("/inspections", "part", shown.part())}">Inspections</a>
    @if(visit.may(Role.ENGINEER))<a class="button primary" href="${Links.to("/parts/edit", "part", shown.part(), "revision", shown.revision())}">New revision</a>@endif
  </div>
  @if(model.entry().specification().name() != null)<p>${model.entry().specification().name()}</p>@endif
</header>
<div class="split">
  @template.part.preview(visit = visit, model = model.preview())
  <div class="stack">
    <section class="card">
      <h2>Revisions</h2>
      <table class="compact">
        <tbody>
        @for(int i = 0; i < model.revisions().size(); i++)
          !{var revision = model.revisions().get(i);}
          <tr>
            <th scope="row"><a href="${Links.to("/parts/view", "part", shown.part(), "revision", revision.revision())}">${revision.revision()}</a></th>
            <td>@template.frame.time(visit = visit, at = revision.createdAt())</td>
            <td>${revision.createdBy()}</td>
            <td class="num">@if(i + 1 < model.revisions().size())<a href="${Links.to("/parts/compare", "part", shown.part(), "from", model.revisions().get(i + 1).revision(), "to", revision.revision())}">Changes</a>@endif</td>
          </tr>
        @endfor
        </tbody>
      </table>
    </section>
    @if(current && visit.may(Role.ENGINEER))
      <form class="card" method="post" action="/parts/reevaluate" hx-boost="true">
        <h2>Judge history by this revision</h2>
        @template.frame.csrf(visit)
        <input type="hidden" name="part" value="${shown.part()}">
        <p class="muted small">The earlier evaluations are kept. Leave the day empty for all inspections.</p>
        <div class="filters"><label>From <input type="date" name="from"></label><button>Re-evaluate</button></div>
      </form>
    @endif
    <section class="card"><h2>Specification</h2><pre tabindex="0">${shown.source()}</pre></section>
  </div>
</div>
`)

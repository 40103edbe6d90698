@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Format
@import io.geartrace.web.frame.Links
@import io.geartrace.web.part.PartPages
@param io.geartrace.web.frame.Visit visit
@param PartPages.Listing model
@template.frame.page(visit = visit, title = "Parts", content = @`
<header class="page-head">
  <h1>Parts</h1>
  @if(visit.may(Role.ENGINEER))<div class="actions"><a class="button primary" href="/parts/edit">New part</a></div>@endif
  <p>A specification judges every inspection of its part number the same way, whichever tester measured it.</p>
</header>
@template.part.tabs(tables = false)
@if(model.specified().isEmpty())
  @template.frame.empty(title = "No specifications yet", next = @`Until a part has one, its inspections are judged by the limits in their own files. An engineer can start one from a received file, or with “New part”.`)
@else
  <section class="card">
    <table>
      <thead><tr><th>Part</th><th>Name</th><th>Revision</th><th>Class</th><th>K-charts</th><th>Changed</th><th>By</th></tr></thead>
      <tbody>
      @for(var entry : model.specified())
        !{var part = entry.specification();}
        <tr>
          <th scope="row" class="nowrap"><a href="${PartPages.link(part.part())}">${part.part()}</a></th>
          <td>${Format.orNone(part.name())}</td>
          <td>${part.revision()}</td>
          <td>@if(part.accuracy() == null)–@else${part.accuracy().grade()} <span class="muted">${part.accuracy().standard()}</span>@endif</td>
          <td>
            !{var profile = part.left().profile().kchart() != null || part.right().profile().kchart() != null;}
            !{var lead = part.left().lead().kchart() != null || part.right().lead().kchart() != null;}
            ${profile && lead ? "Profile and lead" : profile ? "Profile" : lead ? "Lead" : "–"}
          </td>
          <td>@template.frame.time(visit = visit, at = entry.revision().createdAt())</td>
          <td>${entry.revision().createdBy()}</td>
        </tr>
      @endfor
      </tbody>
    </table>
  </section>
@endif
@if(!model.unspecified().isEmpty())
  <section class="card">
    <header><h2>Inspected, with no specification</h2><span class="muted">judged by the limits in their own files</span></header>
    <table>
      <tbody>
      @for(var part : model.unspecified())
        <tr>
          <th scope="row"><a href="${Links.to("/inspections", "part", part)}">${part}</a></th>
          <td class="num">@if(visit.may(Role.ENGINEER))<a class="button small" href="${Links.to("/parts/edit", "part", part)}">Create from its last file</a>@endif</td>
        </tr>
      @endfor
      </tbody>
    </table>
  </section>
@endif
`)

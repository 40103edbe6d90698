@import io.geartrace.storage.hob.Registered
@import io.geartrace.web.frame.Format
@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param java.util.List<Registered> certificates
@param boolean withTool
<table>
  <thead><tr><th>Number</th><th>Status</th>@if(withTool)<th>Hob</th><th>Type</th>@endif<th>Required</th><th>Achieved</th><th>Verdict</th><th>Issued</th><th>By</th></tr></thead>
  <tbody>
  @for(Registered registered : certificates)
    !{var certificate = registered.certificate();}
    <tr>
      <td><a href="/certificates/${certificate.number()}">${certificate.number()}</a></td>
      <td>@template.hob.status(registered)</td>
      @if(withTool)
        <td>${Format.orNone(certificate.tool())}@if(certificate.simulated()) <span class="muted small">simulated</span>@endif</td>
        <td>${certificate.part()}</td>
      @endif
      <td>${certificate.requiredClass()}</td>
      <td>${Format.orNone(certificate.achievedClass())}</td>
      <td>@template.frame.verdict(certificate.verdict())</td>
      <td>@template.frame.time(visit, certificate.issuedAt())</td>
      <td>${certificate.issuedBy()}</td>
    </tr>
  @endfor
  </tbody>
</table>

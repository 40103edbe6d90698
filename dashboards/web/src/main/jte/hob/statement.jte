@import io.geartrace.web.frame.Format
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.storage.hob.Registered registered
!{var certificate = registered.certificate(); var ending = registered.ending();}
@if(ending != null && ending.successor() != null)
  <p class="notice warn"><strong>Superseded</strong> by ${ending.successor()} on ${visit.format().time(ending.at())}. It no longer describes this hob.</p>
@elseif(ending != null)
  <p class="notice bad"><strong>Withdrawn</strong> by ${ending.by()} on ${visit.format().time(ending.at())}: ${ending.reason()}</p>
@else
  <p class="notice"><strong>Valid.</strong> This certificate was issued here, and has been neither withdrawn nor superseded.</p>
@endif
<dl class="facts">
  <dt>Verdict</dt><dd>@template.frame.verdict(certificate.verdict())@if(certificate.simulated()) Simulated data@endif</dd>
  <dt>Hob</dt><dd>${Format.orNone(certificate.tool())}</dd>
  <dt>Type</dt><dd>${certificate.part()}</dd>
  @if(certificate.sharpenings() != null)<dt>Sharpenings</dt><dd>${certificate.sharpenings()}</dd>@endif
  <dt>Class required</dt><dd>${certificate.requiredClass()} (${certificate.standard()})</dd>
  <dt>Class achieved</dt><dd>${Format.orNone(certificate.achievedClass())}</dd>
  <dt>Issued</dt><dd>@template.frame.time(visit, certificate.issuedAt()) by ${certificate.issuedBy()}</dd>
  @if(certificate.supersedes() != null)<dt>Supersedes</dt><dd>${certificate.supersedes()}</dd>@endif
  <dt>SHA-256 of the raw data</dt><dd><code>${certificate.rawSha256()}</code></dd>
  <dt>SHA-256 of the PDF</dt><dd><code>${registered.pdfSha256()}</code></dd>
  <dt>Signing key</dt><dd><code>${certificate.key()}</code></dd>
</dl>

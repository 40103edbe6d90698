<section class="card">
  <h2>What each role adds</h2>
  <dl class="facts">
    <dt>Viewer</dt><dd>Reads every page but these, and downloads reports</dd>
    <dt>Operator</dt><dd>Uploads inspections and acknowledges alarms</dd>
    <dt>Engineer</dt><dd>Changes parts, limits and charts, re-evaluates, issues certificates and clears the quarantine</dd>
    <dt>Admin</dt><dd>Manages users, tokens and settings, and reads the audit trail</dd>
  </dl>
</section>

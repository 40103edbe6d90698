@param io.geartrace.web.frame.Visit visit
<form class="card" hx-post="/verify" hx-encoding="multipart/form-data" hx-target="#verification">
  <h2>Check a file</h2>
  <p class="muted">A certificate's PDF is signed. If a single byte has changed, this says so.</p>
  <label>Certificate <input type="file" name="file" accept=".pdf,application/pdf" required></label>
  <button>Check the file</button>
  <div id="verification" aria-live="polite"></div>
</form>

@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.frame.Problem model
@template.frame.page(visit = visit, title = model.title(), content = @`
<section class="card narrow">
  <p class="muted">Error ${model.status()}</p>
  <h1>${model.status() == 422 ? "That was not accepted" : model.title()}</h1>
  <p class="notice bad">${model.detail()}</p>
  <p>Go back to try again, or <a href="/">go to the board</a>.</p>
</section>
`)

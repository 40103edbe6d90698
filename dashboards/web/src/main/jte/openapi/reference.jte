@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.openapi.ReferencePage.Reference model
@template.frame.page(visit = visit, title = "API", content = @`
<header class="page-head">
  <h1>REST API</h1>
  <div class="actions"><a class="button" href="/api/v1/openapi.json" download="geartrace-openapi.json">Download OpenAPI</a></div>
  <p>Lengths are mm, deviations µm and times UTC. A field that does not apply is absent. An error is a <a href="#schema-Problem">Problem</a>. An admin issues tokens.</p>
</header>
<pre>curl -H "Authorization: Bearer $TOKEN" "${visit.absolute("/api/v1/inspections?limit=5")}"</pre>
<nav class="row" aria-label="Subjects">
  @for(String subject : model.subjects().keySet())<a class="button small" href="#routes-${subject}">${subject}</a>@endfor
</nav>
@for(var subject : model.subjects().entrySet())
  <section class="card" id="routes-${subject.getKey()}">
    <h2>${subject.getKey()}</h2>
    @for(var route : subject.getValue())
      !{var operation = route.operation(); var answer = operation.get("responses").properties().iterator().next();}
      <details class="route">
        <summary>
          <span class="badge${route.method().equals("GET") ? "" : " info"}">${route.method()}</span> <code>${route.path()}</code>
          <span>${operation.get("summary").asText()}</span> <span class="muted small">${operation.path("x-role").asText("no token")}</span>
        </summary>
        <dl class="facts">
          @if(operation.has("description"))<dt>Note</dt><dd>${operation.get("description").asText()}</dd>@endif
          @for(var parameter : operation.get("parameters"))
            <dt><code>${parameter.get("in").asText().equals("query") ? "?" : ""}${parameter.get("name").asText()}</code></dt>
            <dd>@template.openapi.type(parameter.get("schema")) <span class="muted">${parameter.get("required").asBoolean() ? "(required)" : ""} ${parameter.path("description").asText()}</span></dd>
          @endfor
          @if(operation.has("requestBody"))<dt>Body</dt><dd>@template.openapi.content(operation.at("/requestBody/content"))</dd>@endif
          <dt>Answer ${answer.getKey()}</dt><dd>@template.openapi.content(answer.getValue().path("content"))</dd>
        </dl>
      </details>
    @endfor
  </section>
@endfor
<h2>Schemas <small class="muted">? marks a field that may be absent</small></h2>
<div class="columns">
  @for(var schema : model.schemas().properties())
    <section class="card" id="schema-${schema.getKey()}">
      <h3>${schema.getKey()}</h3>
      <dl class="facts">
        @for(var field : schema.getValue().get("properties").properties())
          <dt><code>${field.getKey()}${schema.getValue().get("required").valueStream().anyMatch(name -> name.asText().equals(field.getKey())) ? "" : "?"}</code></dt>
          <dd>@template.openapi.type(field.getValue())</dd>
        @endfor
      </dl>
    </section>
  @endfor
</div>
`)

@import io.geartrace.web.part.FormField
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.part.PartEditor.Editing model
<form id="editor" method="post" action="/parts" hx-boost="true" autocomplete="off">
  @template.frame.csrf(visit)
  <div class="card toolbar">
    <button class="primary">Save revision</button>
    <label class="check"><input type="checkbox" name="reevaluate"> and re-evaluate the part's history</label>
    <button type="button" id="mode" hx-post="/parts/edit?text=${model.form() != null}" hx-target="#editor" hx-swap="outerHTML">${model.form() != null ? "Edit as text" : "Edit in the form"}</button>
  </div>
  <div class="stack">
    @if(model.form() == null)
      <label class="card">Specification in YAML or JSON <textarea class="mono" name="source" rows="34" spellcheck="false" wrap="off">
${model.source()}</textarea></label>
    @else
      @for(var section : model.sections())
        <details class="card" open="${section.unfolded(model.form())}">
          <summary>${section.title()}</summary>
          @if(!section.help().isEmpty())<p class="muted small">${section.help()}</p>@endif
          <div class="fields">
            @for(var field : section.fields())
              !{var shown = field.shown(model.form());}
              @if(field.kind() == FormField.Kind.POINTS)
                <label class="points">${field.label()} <textarea class="mono" name="${field.path()}" rows="4" placeholder="${field.hint()}" spellcheck="false">${shown}</textarea></label>
              @elseif(field.kind() == FormField.Kind.CHOICE)
                <label>${field.label()} <select name="${field.path()}">@for(var option : field.options(model.form()))<option value="${option}" selected="${option.equals(shown)}">${option.isEmpty() ? "–" : option}</option>@endfor</select></label>
              @else
                <label>${field.label()} <input name="${field.path()}" value="${shown}" placeholder="${field.hint()}"></label>
              @endif
            @endfor
          </div>
        </details>
      @endfor
      <p class="muted small">Conventions, design curves, root and end reliefs and all else are kept, and can be edited as text.</p>
      <input type="hidden" name="as_form" value="true">
      <input type="hidden" name="source" value="${model.source()}">
    @endif
  </div>
  <div id="preview" hx-post="/parts/preview" hx-trigger="input from:closest form delay:250ms" hx-sync="this:replace" hx-target="this" hx-swap="innerHTML" hx-boost="false">
    @template.part.preview(visit = visit, model = model.preview())
  </div>
</form>

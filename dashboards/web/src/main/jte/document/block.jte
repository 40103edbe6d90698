@import io.geartrace.charts.document.Block
@import io.geartrace.charts.document.Table
@import io.geartrace.charts.document.Tone
@param Block block
@if(block instanceof Block.Heading heading)
<h3>${heading.text()}</h3>
@elseif(block instanceof Block.Text text)
<p class="${text.tone() == Tone.WARNING ? "notice warn" : text.tone() == Tone.FAILURE ? "notice bad" : "tone-" + text.tone().code()}">${text.text()}</p>
@elseif(block instanceof Block.Facts facts)
<dl class="${facts.columns() == 1 ? "facts" : "fact-columns"}">
  @for(var fact : facts.facts())<div><dt>${fact.name()}</dt><dd>${fact.value()}</dd></div>@endfor
</dl>
@elseif(block instanceof Table table)
<div class="scroll"><table class="compact">
  <thead><tr>@for(var column : table.columns())<th scope="col" class="${column.numeric() ? "num" : null}">${column.title()}</th>@endfor</tr></thead>
  <tbody>
  @for(var row : table.rows())
    <tr>@for(int i = 0; i < row.size(); i++)<td class="tone-${row.get(i).tone().code()}${table.columns().get(i).numeric() ? " num" : ""}">${row.get(i).text()}</td>@endfor</tr>
  @endfor
  </tbody>
</table></div>
@elseif(block instanceof Block.Picture picture)
<figure class="zoomable">$unsafe{picture.figure().svg()}</figure>
@elseif(block instanceof Block.Row row)
<div class="abreast">@for(var part : row.blocks())<div>@template.document.block(part)</div>@endfor</div>
@elseif(block instanceof Block.Banner banner)
<p class="banner ${banner.verdict().code()}"><strong>${banner.headline()}</strong> <span>${banner.detail()}</span></p>
@endif

@param io.geartrace.charts.document.Section section
<section class="card document">
  @if(!section.title().isEmpty())<h2>${section.title()}</h2>@endif
  @for(var block : section.blocks())@template.document.block(block)@endfor
</section>

@param boolean comparing
<nav class="tabs">
  @template.frame.tab("/diagnosis", "What to adjust", !comparing)
  @template.frame.tab("/diagnosis/comparison", "Heat treatment and wear", comparing)
</nav>

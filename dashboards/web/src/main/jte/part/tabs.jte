@param boolean tables
<nav class="tabs" aria-label="Parts">
  @template.frame.tab(href = "/parts", label = "Parts", current = !tables)
  @template.frame.tab(href = "/parts/tables", label = "Tolerance tables", current = tables)
</nav>

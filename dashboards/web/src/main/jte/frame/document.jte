@import gg.jte.Content
@import io.geartrace.web.frame.Visit
@param Visit visit
@param String title
@param Content content
@param String css = null
@param String js = null
@param String theme = null
<!doctype html>
<html lang="en" class="${theme}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="csrf" content="${visit.csrfToken()}">
  <meta name="htmx-config" content='{"allowEval":false,"allowScriptTags":false,"includeIndicatorStyles":false,"historyCacheSize":0,"refreshOnHistoryMiss":true}'>
  <title>${title} · GearTrace</title>
  <link rel="icon" href="/assets/logo.svg">
  <link rel="stylesheet" href="/assets/geartrace.css">
  @if(css != null)<link rel="stylesheet" href="/assets/${css}">@endif
  <script defer src="/assets/htmx.js"></script>
  <script defer src="/assets/geartrace.js"></script>
  @if(js != null)<script defer src="/assets/${js}"></script>@endif
</head>
<body>
${content}
</body>
</html>

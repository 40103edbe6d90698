@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.board.Board model
@template.frame.document(visit = visit, title = "Floor board", css = "board.css", theme = "dark wall", content = @`
@template.frame.offline(visit)
<main>@template.board.board(visit, model)</main>
`)

@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.board.Board model
@template.frame.page(visit = visit, title = "Floor board", css = "board.css", theme = "dark", content = @`@template.board.board(visit, model)`)

@import gg.jte.Content
@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Caller
@import io.geartrace.web.frame.Menu
@import io.geartrace.web.frame.Visit
@param Visit visit
@param String title
@param Content content
@param String css = null
@param String js = null
@param String theme = null
@template.frame.document(visit = visit, title = title, css = css, js = js, theme = theme, content = @`
<a class="skip" href="#main">Skip to the content</a>
<header class="topbar">
  <a class="brand" href="/"><img src="/assets/logo.svg" alt="" width="24" height="24">GearTrace</a>
  @if(visit.may(Role.VIEWER))
    <nav class="sections" aria-label="Sections">
      @for(Menu section : Menu.values())
        @template.frame.tab(href = section.path(), label = section.label(), current = section.holds(visit.path()))
      @endfor
    </nav>
    <nav aria-label="Account">
      @template.frame.tab(href = "/docs/api", label = "API", current = visit.path().equals("/docs/api"))
      @if(visit.may(Role.ADMIN))
        @template.frame.tab(href = "/admin/users", label = "Admin", current = visit.path().startsWith("/admin/"))
      @endif
      @template.frame.tab(href = "/account", label = visit.user(), current = visit.path().equals("/account"))
    </nav>
  @endif
</header>
@template.frame.offline(visit)
<main id="main" tabindex="-1">
  !{var notice = visit.takeNotice();}
  @if(notice.isPresent())<p class="notice good" role="status">${notice.get()}</p>@endif
  ${content}
</main>
`)

<?php
// A theme whose sheets and scripts hold up the first paint, and depend on their order. On `/moving/` a script moves the page
// in a way that its text does not show.
$files = array(
	'first.css' => '.note { color: red; padding: 30px } .hero { height: 120px; background: url(hero.png) } .made-later { color: green } .unused { top: 0 }',
	'last.css'  => '.note { padding: 50px } .hero { color: red }',
	'head.js'   => 'log.push("head"); addEventListener("DOMContentLoaded", () => log.push("ready")); addEventListener("load", () => log.push("load"));',
	'foot.js'   => 'const probe = document.createElement("i"); probe.className = ["made", "later"].join("-"); document.body.append(probe);
		log.push("foot " + getComputedStyle(probe).color + " " + document.readyState);
		if (location.pathname === "/moving/") eval("document.querySelector(\'.hero\').style.height = \'400px\'");',
);
$folder = WP_CONTENT_DIR . '/themes/early';
if ( ! is_dir( $folder ) ) {
	mkdir( $folder );
	foreach ( $files as $name => $text ) {
		file_put_contents( "$folder/$name", $text );
	}
	$picture = imagecreatetruecolor( 8, 8 );
	imagepng( $picture, "$folder/hero.png" );
}
add_action(
	'template_redirect',
	function () {
		if ( ! is_page() ) {
			return;
		}
		$url = content_url( 'themes/early' );
		echo "<!doctype html><html><head><meta name='viewport' content='width=device-width'><link rel='icon' href='data:,'><script>window.log = []</script>
			<link rel='stylesheet' href='$url/first.css'><style>.note { color: blue; padding: 40px }</style><link rel='stylesheet' href='$url/last.css'><style>.hero { color: navy }</style>
			<script src='$url/head.js'></script><script>log.push('after head')</script></head>
			<body><main id='main'><div class='hero'>Hero</div><p class='note'>Note</p><script>log.push('in content')</script>
			<a href='/other/'>Other</a> <a href='/other/?add=1'>Add</a></main><script src='$url/foot.js'></script></body></html>";
		exit;
	}
);

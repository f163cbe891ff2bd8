<?php
// Behaves as Polylang does: a post for each language, a prefix in links, and a REST API that mixes them all.
const TONGUES = array( 'en' => 'en_US', 'fr' => 'fr_FR', 'ar' => 'ar' );
$tongue_of    = fn( $kind, $id ) => get_metadata( $kind, $id, 'tongue', true ) ?: 'en';
$home_of      = fn( $code ) => get_option( 'home' ) . ( 'en' === $code && ! get_option( 'shows_default' ) ? '/' : "/$code/" );
$moved        = fn( $url, $code ) => preg_replace( '#^' . preg_quote( get_option( 'home' ) ) . '/((en|fr|ar)/)?#', $home_of( $code ), $url );
$is_rest      = str_contains( $_SERVER['REQUEST_URI'], 'wp-json' ) || str_contains( $_SERVER['REQUEST_URI'], '/run-' );
$current      = preg_match( '#^/(en|fr|ar)(/|$)#', $_SERVER['REQUEST_URI'], $found ) ? $found[1] : 'en';
$only         = fn( $code ) => array( 'en' === $code ? array( 'key' => 'tongue', 'compare' => 'NOT EXISTS' ) : array( 'key' => 'tongue', 'value' => $code ) );

add_filter( 'query_vars', fn( $names ) => array_merge( $names, array( 'lang' ) ) );
add_filter(
	'rewrite_rules_array',
	function ( $rules ) {
		$prefixed = array( '(?:en|fr|ar)/?$' => 'index.php?lang=any' );
		foreach ( $rules as $pattern => $query ) {
			$prefixed[ '(?:en|fr|ar)/' . ltrim( $pattern, '^' ) ] = $query;
		}
		return $prefixed + $rules;
	}
);
add_filter( 'post_link', fn( $url, $post ) => $moved( $url, $tongue_of( 'post', $post->ID ) ), 10, 2 );
add_filter( 'page_link', fn( $url, $id ) => $moved( $url, $tongue_of( 'post', $id ) ), 10, 2 );
add_filter( 'term_link', fn( $url, $term ) => $moved( $url, $tongue_of( 'term', $term->term_id ) ), 10, 2 );
add_filter( 'rest_category_query', fn( $query, $request ) => $request['lang'] ? $query + array( 'meta_query' => $only( $request['lang'] ) ) : $query, 10, 2 );
add_action(
	'rest_api_init',
	fn() => register_rest_route(
		'pll/v1',
		'/languages',
		array(
			'permission_callback' => '__return_true',
			'callback'            => fn() => array_map( fn( $code ) => array( 'slug' => $code, 'name' => strtoupper( $code ), 'w3c' => strtr( TONGUES[ $code ], '_', '-' ), 'is_rtl' => 'ar' === $code, 'is_default' => 'en' === $code, 'home_url' => $home_of( $code ), 'search_url' => $home_of( $code ) ), array_keys( TONGUES ) ),
		)
	)
);
if ( $is_rest ) {
	return;
}

add_filter( 'language_attributes', fn() => ( 'ar' === $current ? 'dir="rtl" ' : '' ) . 'lang="' . strtr( TONGUES[ $current ], '_', '-' ) . '"' );
add_filter( 'option_blogname', fn( $name ) => 'fr' === $current ? 'Carnet de route' : $name );
foreach ( array( 'year_link', 'month_link', 'day_link', 'author_link' ) as $hook ) {
	add_filter( $hook, fn( $url ) => $moved( $url, $current ) );
}
add_action( 'pre_get_posts', fn( $query ) => $query->is_singular() || ( ! $query->is_main_query() && 'post' !== $query->get( 'post_type' ) ) || $query->set( 'meta_query', $only( $current ) ) );
add_filter( 'option_sticky_posts', fn( $ids ) => 'en' === $current ? $ids : array() );
add_action(
	'template_redirect',
	function () use ( $home_of, $current, $tongue_of, $found ) {
		if ( '/' === $_SERVER['REQUEST_URI'] && get_option( 'shows_default' ) ) {
			wp_redirect( $home_of( 'en' ), 302, 'Polylang' ) && exit;
		}
		if ( is_singular() && ( $tongue_of( 'post', get_the_ID() ) !== $current || ( ! $found && get_option( 'shows_default' ) ) ) ) {
			wp_redirect( get_permalink(), 301, 'Polylang' ) && exit;
		}
	},
	4
);
add_action(
	'wp_head',
	function () use ( $home_of ) {
		$links = is_singular() ? array_map( 'get_permalink', get_post_meta( get_the_ID(), 'translations', true ) ?: array() ) : array();
		foreach ( is_home() && ! is_paged() ? array_combine( array_keys( TONGUES ), array_map( $home_of, array_keys( TONGUES ) ) ) : $links as $code => $url ) {
			echo "<link rel=\"alternate\" href=\"$url\" hreflang=\"$code\" />";
		}
	}
);

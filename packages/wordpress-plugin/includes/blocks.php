<?php
/** Tells the Frontis server which blocks a post has. They are marked as they are rendered, so a hidden one leaves no trace. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

add_action( 'init', __NAMESPACE__ . '\mark_wanted_blocks' );
add_action( 'rest_api_init', __NAMESPACE__ . '\add_block_fields' );

/** The server's `frontis` parameter: `blocks`, `1`, or the names of the blocks that its theme replaces. */
function asked_for(): string {
	$asked = $_SERVER['HTTP_X_FRONTIS_BLOCKS'] ?? $_GET['frontis'] ?? '';
	return is_own_request() && is_string( $asked ) ? $asked : '';
}

/** The name an editor gave a block, its bindings and its notes are for editors. */
function block_data( array $block ): string {
	$type     = \WP_Block_Type_Registry::get_instance()->get_registered( $block['blockName'] );
	$defaults = array_map( fn( $schema ) => $schema['default'], array_filter( $type->attributes ?? array(), fn( $schema ) => is_array( $schema ) && isset( $schema['default'] ) && ! isset( $schema['source'] ) ) );
	return wp_json_encode( array( 'name' => $block['blockName'], 'attributes' => (object) array_diff_key( (array) $block['attrs'] + $defaults, array( 'metadata' => 1, 'lock' => 1 ) ) ) );
}

function mark_wanted_blocks(): void {
	$names = explode( ',', asked_for() );
	$mark  = fn( $html, $block ) => in_array( $block['blockName'], $names, true )
		? preg_replace_callback( '/<[a-z][\w-]*/i', fn( $tag ) => $tag[0] . ' data-block="' . strtr( htmlspecialchars( block_data( $block ), ENT_QUOTES ), array( '[' => '&#91;', ']' => '&#93;' ) ) . '"', (string) $html, 1 )
		: $html;
	if ( false !== strpos( asked_for(), '/' ) ) {
		add_filter( 'render_block', $mark, PHP_INT_MAX, 2 );
	}
}

/** Puts each block between two comments. */
function with_marks( $html, array $block ) {
	return '' === trim( (string) $html ) ? $html : '<!--frontis:block ' . base64_encode( block_data( array( 'blockName' => $block['blockName'] ?? 'core/freeform' ) + $block ) ) . "-->$html<!--/frontis:block-->";
}

/** The marks go into the reply's own `content`, so that whatever another plugin takes out of that is gone from the blocks too. */
function ask_for_content( $response, $handler, \WP_REST_Request $request ) {
	$request['_fields'] = 'id,content';
	return $response;
}

function move_marked_content( $data ) {
	$moved = fn( $post ) => isset( $post['id'] ) ? array( 'id' => $post['id'], 'frontis_blocks' => has_blocks( $post['id'] ) ? $post['content']['rendered'] ?? '' : '' ) : $post;
	return wp_is_numeric_array( $data ) ? array_map( $moved, $data ) : $data;
}

/** A shortcode or a plugin's block may print anything, so any change may show in the post. */
function shows_others( array $reply ): bool {
	$content = (string) get_post_field( 'post_content', $reply['id'] );
	preg_match_all( '/\[([\w-]+)/', $content, $tags );
	return preg_match( '#<!-- wp:(?!core/)[\w-]+/#', $content ) || array_filter( array_diff( $tags[1], array( 'caption', 'embed', 'audio', 'video' ) ), 'shortcode_exists' );
}

function add_block_fields(): void {
	$types = get_post_types( array( 'show_in_rest' => true ) );
	if ( 'blocks' === asked_for() ) {
		add_filter( 'render_block', __NAMESPACE__ . '\with_marks', PHP_INT_MAX, 2 );
		add_filter( 'rest_request_before_callbacks', __NAMESPACE__ . '\ask_for_content', 10, 3 );
		add_filter( 'rest_pre_echo_response', __NAMESPACE__ . '\move_marked_content', PHP_INT_MAX );
	} elseif ( asked_for() ) {
		register_rest_field( $types, 'frontis_shows_others', array( 'get_callback' => __NAMESPACE__ . '\shows_others' ) );
	}
}

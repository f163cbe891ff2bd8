<?php
// Reports the main query in place of the page, once WordPress has had its chance to redirect.
add_action(
	'template_redirect',
	function () {
		if ( empty( $_SERVER['HTTP_X_JUDGE'] ) ) {
			return;
		}
		global $wp_query;
		$kinds = array( 'error' => is_404(), 'single' => is_singular(), 'term' => is_category() || is_tag() || is_tax(), 'author' => is_author(), 'date' => is_date(), 'type' => true );
		$kind  = array_search( true, $kinds, true );
		wp_send_json(
			array_filter(
				array(
					'kind'     => $kind,
					'id'       => in_array( $kind, array( 'single', 'term', 'author' ), true ) ? get_queried_object_id() : null,
					'items'    => in_array( $kind, array( 'single', 'error' ), true ) ? null : wp_list_pluck( $wp_query->posts, 'ID' ),
					'isSearch' => 'error' !== $kind && is_search() ? true : null,
				),
				fn( $value ) => null !== $value
			)
		);
	},
	5000
);

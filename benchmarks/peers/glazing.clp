; One pane is in working memory at a time. Salience orders the stages: locations, exceptions, table, verdict.

(deftemplate pane
  (slot id) (slot element) (slot occupancy) (slot in_dwelling_unit) (slot one_or_two_family)
  (slot width_in) (slot height_in) (slot bottom_edge_in) (slot glass) (slot thickness_in)
  (slot impact_rating) (slot insulating) (slot lites_identical) (slot walked_on_outside) (slot outer_impact_rating)
  (slot door_distance_in) (slot door_barrier) (slot closet_depth_in)
  (slot perpendicular_to_door) (slot door_swings_toward) (slot walking_surface_distance_in)
  (slot bar_size_in) (slot bar_load_plf) (slot bar_elevation_in) (slot above_outside_surface_in)
  (slot above_bath_floor_in) (slot pool_distance_in) (slot above_pool_deck_in)
  (slot stair_distance_in) (slot above_stair_surface_in)
  (slot bottom_tread_distance_in) (slot above_bottom_tread_in) (slot railing_distance_in)
  (slot decorative) (slot curved) (slot continuous_backing) (slot louvered) (slot smooth_edges)
  (slot glass_block_complies))

(defglobal ?*verdict* = "complies")

(deffunction rank (?rating)
  (switch ?rating (case "II" then 3) (case "I" then 2) (case "ansi_z97" then 1) (default 0)))

; 2406.3

(defrule panel
  (pane (element "window"|"curtain_wall"|"storefront"|"partition"|"mirror"|"fence")) => (assert (panel)))
(defrule upright (pane (element ~"skylight"&~"unit_skylight"&~"floor")) => (assert (upright)))
(defrule large (pane (width_in ?w) (height_in ?h&:(> (* ?w ?h) 1296))) => (assert (large)))

(defrule item-1
  (pane (element "swinging_door"|"revolving_door"|"refrigerated_cabinet_door")) => (assert (item 1)))
(defrule item-2 (pane (element "sliding_door"|"closet_door")) => (assert (item 2)))
(defrule item-3 (pane (element "storm_door")) => (assert (item 3)))
(defrule item-4 (pane (element "unframed_swinging_door")) => (assert (item 4)))
(defrule item-5-enclosure (pane (element "bath_enclosure")) => (assert (item 5)))
(defrule item-5-wall (upright) (pane (above_bath_floor_in ?z&~nil&:(< ?z 60))) => (assert (item 5)))

(defrule item-6
  (panel) (pane (door_distance_in ?d&~nil&:(<= ?d 24)) (bottom_edge_in ?z&:(< ?z 60))) => (assert (item 6)))
(defrule item-6-exception-1 (item 6) (pane (door_barrier TRUE)) => (assert (excepted 6)))
(defrule item-6-exception-2 (item 6) (pane (closet_depth_in ?d&~nil&:(<= ?d 36))) => (assert (excepted 6)))
(defrule item-6-exception-3
  (item 6)
  (pane (perpendicular_to_door TRUE) (door_swings_toward FALSE)
        (one_or_two_family ?house) (in_dwelling_unit ?unit) (occupancy ?group))
  (test (or ?house (and ?unit (eq ?group "R-2"))))
  => (assert (excepted 6)))

(defrule item-7
  (panel) (large)
  (pane (bottom_edge_in ?z&:(< ?z 18)) (height_in ?h&:(> (+ ?z ?h) 36))
        (walking_surface_distance_in ?d&~nil&:(<= ?d 36)))
  => (assert (item 7)))
(defrule item-7-exception-1
  (item 7)
  (pane (bar_size_in ?s&~nil&:(>= ?s 1.5)) (bar_load_plf ?l&:(>= ?l 50)) (bar_elevation_in ?z&:(<= 34 ?z 38)))
  => (assert (excepted 7)))
(defrule item-7-exception-2
  (item 7) (pane (above_outside_surface_in ?z&:(>= ?z 300))) => (assert (relieved 7 outer)))

(defrule item-8 (pane (element "guard_baluster"|"guard_infill")) => (assert (item 8)))
(defrule item-9
  (upright) (pane (pool_distance_in ?d&~nil&:(<= ?d 60)) (above_pool_deck_in ?z&:(< ?z 60)))
  => (assert (item 9)))
(defrule item-10
  (upright) (pane (stair_distance_in ?d&~nil&:(<= ?d 36)) (above_stair_surface_in ?z&:(< ?z 60)))
  => (assert (item 10)))
(defrule item-11
  (upright) (pane (bottom_tread_distance_in ?d&~nil&:(<= ?d 60)) (above_bottom_tread_in ?z&:(< ?z 60)))
  => (assert (item 11)))
(defrule railing (item ?n&10|11) (pane (railing_distance_in ?d&~nil&:(> ?d 18))) => (assert (excepted ?n)))

; 2406.3.1

(defrule slit
  (item ?n)
  (pane (element "swinging_door"|"unframed_swinging_door"|"sliding_door"|"closet_door"|"storm_door"
                 |"revolving_door"|"refrigerated_cabinet_door")
        (width_in ?w) (height_in ?h&:(< (min ?w ?h) 3)) (louvered FALSE))
  => (assert (excepted ?n)))
(defrule decorative (item ?n&1|6|7) (pane (decorative TRUE)) => (assert (excepted ?n)))
(defrule curved (item ?n) (pane (element "revolving_door") (curved TRUE)) => (assert (excepted ?n)))
(defrule cabinet (item ?n) (pane (element "refrigerated_cabinet_door")) => (assert (excepted ?n)))
(defrule block (item ?n) (pane (glass "glass_block") (glass_block_complies TRUE)) => (assert (excepted ?n)))
(defrule louver
  (item ?n)
  (pane (louvered TRUE) (glass "annealed") (smooth_edges TRUE) (thickness_in ?t&:(>= ?t 0.1875))
        (width_in ?w) (height_in ?h&:(<= (max ?w ?h) 48)))
  => (assert (excepted ?n)))
(defrule backed (item ?n) (pane (continuous_backing TRUE)) => (assert (excepted ?n)))

; Table 2406.1

(defrule hazardous (declare (salience -1)) (item ?n) (not (excepted ?n)) => (assert (hazard ?n)))
(defrule small-lite (hazard ?n&~7) => (assert (needs ?n 2)))
(defrule large-lite (hazard ?n) (large) => (assert (needs ?n 3)))
(defrule bath (hazard 5) => (assert (needs 5 3)))
(defrule patio (hazard 2) (pane (element "sliding_door")) => (assert (needs 2 3)))

(defrule inner-lite-fails
  (needs ? ?least) (pane (impact_rating ?rating&:(< (rank ?rating) ?least))) => (bind ?*verdict* "violates"))
(defrule outer-lite-fails
  (needs ?n ?least) (not (relieved ?n outer))
  (pane (insulating TRUE) (outer_impact_rating ?rating&:(< (rank ?rating) ?least)))
  => (bind ?*verdict* "violates"))

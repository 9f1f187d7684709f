# Where each header of a release is now. headers.cmake reads this: see docs/compatibility.md.

#        then       now                      headers
released(base       base                     child embedded error file folder_draft isolate json
                                             json_read library memory number plain_text process
                                             random samples slice source_text text thread_pool
                                             workers workspace)
released(base       platform                 clock)
released(image      image                    color compare decode difference encode image likeness)
released(scene      scene                    camera city framing height_field instance lighting mesh
                                             reference scene shapes vector)
released(scene      formats/heights          heights heights_reader table)
released(scene      formats/meshes           gltf import model proofread triangulate weld)
released(visibility visibility/a_buffer      a_buffer fragment_lists)
released(visibility visibility/culling       box_outline culling depth_pyramid frustum octree)
released(visibility visibility/geometry      cut depth_plane polygon raster sight)
released(visibility visibility/image_space   scan_line warnock)
released(visibility visibility/lines         face_tree floating_horizon hidden_line horizon
                                             penetration stroke stroke_svg)
released(visibility visibility/list_priority box_grid bsp_tree depth_list depth_sort painter
                                             pair_tests sort)
released(visibility visibility/rays          bvh ray_cast ray_trace)
released(visibility visibility/tuned         bvh_by_area lanes ray_abreast ray_fast ray_packet
                                             ray_pyramid ray_tree tuning z_fast z_fast_job
                                             z_fast_keys)
released(visibility visibility/z_buffer      depth_cells draw_order rounding z_buffer)
released(gl         gl                       call_log gpu_mesh history instances intercept program
                                             state target)
released(ui         ui                       canvas font lettering plot rect slide stretch widgets)
released(harness    harness                  lesson)
released(harness    harness/checks           check fighting junit line_audit)
released(harness    harness/lesson           algorithm draw frame measurements parameter renderer
                                             schema settings tuned)
released(harness    harness/panel            cards panel screen)
released(harness    harness/render           gauge shot stage stepper studio)
released(harness    harness/session          options report session)
released(harness    harness/views            inset line_picture views)
released(harness    front                    run)
released(harness    front/context            context)
released(harness    front/window             player window)

# What a header gave then, and today's does not. A released path stands for all that it gave.
also_gave(harness/algorithm.h      harness/check.h harness/render/comparison.h
                                   harness/views/step_view.h visibility/polygon.h)
also_gave(harness/cards.h          harness/session.h)
also_gave(harness/check.h          harness/shot.h)
also_gave(harness/fighting.h       harness/shot.h)
also_gave(harness/gauge.h          harness/shot.h)
also_gave(harness/inset.h          harness/shot.h)
also_gave(harness/junit.h          harness/check.h)
also_gave(harness/lesson.h         harness/algorithm.h)
also_gave(harness/line_audit.h     harness/check.h)
also_gave(harness/line_picture.h   harness/algorithm.h)
also_gave(harness/options.h        harness/session.h)
also_gave(harness/panel.h          harness/session.h)
also_gave(harness/player.h         harness/options.h front/window/loop.h front/window/player_input.h)
also_gave(harness/renderer.h       harness/draw.h)
also_gave(harness/report.h         harness/session.h)
also_gave(harness/run.h            harness/lesson.h)
also_gave(harness/schema.h         harness/session/assembly.h)
also_gave(harness/screen.h         harness/panel.h)
also_gave(harness/session.h        harness/lesson.h harness/stage.h)
also_gave(harness/settings.h       harness/schema.h)
also_gave(harness/shot.h           harness/settings.h harness/render/instruments.h)
also_gave(harness/stage.h          base/clock.h harness/shot.h harness/studio.h)
also_gave(harness/stepper.h        harness/stage.h harness/views/step_view.h)
also_gave(harness/studio.h         harness/renderer.h harness/settings.h)
also_gave(harness/views.h          harness/lesson.h)
also_gave(scene/gltf.h             scene/proofread.h)
also_gave(scene/heights_reader.h   scene/heights.h formats/heights/heights_esri.h
                                   formats/heights/heights_points.h formats/heights/heights_table.h)
also_gave(scene/scene.h            scene/heights.h)
also_gave(scene/vector.h           <cglm/struct.h>)
also_gave(ui/stretch.h             ui/canvas.h)
also_gave(visibility/z_fast_job.h  visibility/z_fast.h)
also_gave(visibility/z_fast_keys.h visibility/z_fast_job.h)

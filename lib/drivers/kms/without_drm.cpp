// Built in place of the rest of this folder when PANEL_WITH_DRM is off.
#include "drivers/kms/video_output.h"

std::unique_ptr<rig::VideoOutput> rig::VideoOutput::open(const std::string& /*card*/,
                                                         const std::string& /*connector*/) {
  throw core::Error{"this build has no kms device; build with -DPANEL_WITH_DRM=ON"};
}
